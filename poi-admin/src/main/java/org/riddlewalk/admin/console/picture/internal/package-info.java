/** The server's side of the console's picture uploads. */
package org.riddlewalk.admin.console.picture.internal;
