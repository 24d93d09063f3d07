/** Who is behind a request. For our own modules only. */
package org.riddlewalk.admin.account.internal;
