/** How large files get into the database and out again, a little at a time. */
package org.riddlewalk.domain.file.internal;
