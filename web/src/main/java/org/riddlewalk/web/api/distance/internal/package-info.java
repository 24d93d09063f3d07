/** The operator's routes for closures, and for the cost of a job. */
package org.riddlewalk.web.api.distance.internal;
