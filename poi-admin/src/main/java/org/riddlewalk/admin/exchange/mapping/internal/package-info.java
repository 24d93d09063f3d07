/** Judges what the columns of other people's lists mean, by parts of their headers and by their values. */
package org.riddlewalk.admin.exchange.mapping.internal;
