/** Random instances, and the brute force that judges answers to them. */
package io.multifit.testkit.internal;
