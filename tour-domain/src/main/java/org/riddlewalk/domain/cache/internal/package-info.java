/** Remembers results. For our own modules only. */
package org.riddlewalk.domain.cache.internal;
