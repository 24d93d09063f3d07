/** Uploaded pictures: making them fit to publish, and keeping them. */
package org.riddlewalk.admin.picture.internal;
