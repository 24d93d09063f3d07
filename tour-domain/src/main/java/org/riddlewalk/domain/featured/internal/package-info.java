/** The tours that editors name. For our own modules only. */
package org.riddlewalk.domain.featured.internal;
