/** Public holidays as rules, and countries' lists of them. For our own modules only. */
package org.riddlewalk.domain.holiday.internal;
