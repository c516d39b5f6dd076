/** Reads the rules and earlier plans that the user gives, and matches them to jobs and machines. */
package io.multifit.formats.rules.request;
