/** Turns a featured tour into a request that the city can meet today. For our own modules only. */
package org.riddlewalk.planner.featured.internal;
