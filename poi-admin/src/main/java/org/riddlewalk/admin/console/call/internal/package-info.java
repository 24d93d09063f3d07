/** What a console page's script asks of the server. */
package org.riddlewalk.admin.console.call.internal;
