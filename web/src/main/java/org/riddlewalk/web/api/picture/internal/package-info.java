/** Serves uploaded pictures. */
package org.riddlewalk.web.api.picture.internal;
