/** What a leg tells of its way. */
package org.riddlewalk.planner.tour.internal;
