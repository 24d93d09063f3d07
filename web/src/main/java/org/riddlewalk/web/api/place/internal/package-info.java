/** The admin routes for one place with its riddles. */
package org.riddlewalk.web.api.place.internal;
