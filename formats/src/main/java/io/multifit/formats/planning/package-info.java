/** What the planner needs of this module beyond its exported methods. */
package io.multifit.formats.planning;
