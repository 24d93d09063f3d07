/** The ways and areas that operators close: what makes a closure valid, and which places it cuts off. */
package org.riddlewalk.distance.closure.internal;
