/** The JUnit Platform's hooks that choose one shard's classes and record their times. */
package io.multifit.junit;
