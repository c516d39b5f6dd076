/** MultiFit for machines of different speeds. */
package io.multifit.uniform;
