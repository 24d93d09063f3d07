/** Changes to a database as a whole. */
package org.riddlewalk.domain.store.internal;
