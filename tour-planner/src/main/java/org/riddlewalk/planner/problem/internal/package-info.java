/** Parts of a problem that several of the planner's packages share. */
package org.riddlewalk.planner.problem.internal;
