/** What imports remember of POIs, and how a change is taken back. */
package org.riddlewalk.domain.poi.internal;
