/** Rules and today's placement in the user's terms: read, matched to the jobs, and put in words. */
package io.multifit.formats.rules;
