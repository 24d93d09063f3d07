/** The page on which a city's texts are translated. */
package org.riddlewalk.admin.console.translate.internal;
