/** POI files that travel with their uploaded pictures. */
package org.riddlewalk.admin.exchange.pictures.internal;
