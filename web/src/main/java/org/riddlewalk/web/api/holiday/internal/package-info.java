/** Serves countries' holidays. The routes are public, the classes are not. */
package org.riddlewalk.web.api.holiday.internal;
