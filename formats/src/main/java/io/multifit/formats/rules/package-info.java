/** Rules and today's placement in the user's terms, as data and in words. */
package io.multifit.formats.rules;
