/** The pages on which editors make featured tours and their posters. */
package org.riddlewalk.admin.console.featured.internal;
