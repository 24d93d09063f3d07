/** Keeps the console's views to their account's cities. Public only for Faces. */
package org.riddlewalk.admin.console.guard.internal;
