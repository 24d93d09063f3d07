/** What imports remember of POIs, how they are translated, and how a change is taken back. */
package org.riddlewalk.domain.poi.internal;
