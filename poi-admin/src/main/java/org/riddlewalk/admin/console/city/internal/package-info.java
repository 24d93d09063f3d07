/** Parts of the city's settings page. For our own modules only. */
package org.riddlewalk.admin.console.city.internal;
