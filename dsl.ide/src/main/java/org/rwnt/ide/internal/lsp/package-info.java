/** The language server: the editing services in the terms of the protocol. */
@NullMarked
package org.rwnt.ide.internal.lsp;

import org.jspecify.annotations.NullMarked;
