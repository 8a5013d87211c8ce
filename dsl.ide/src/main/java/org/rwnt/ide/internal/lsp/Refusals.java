package org.rwnt.ide.internal.lsp;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Error responses that hold a message for the user, and no stack trace. */
final class Refusals {
  private Refusals() {}

  static ResponseErrorException failed(Exception cause) {
    return failed(String.valueOf(cause.getMessage()));
  }

  static ResponseErrorException failed(String message) {
    return of(ResponseErrorCode.RequestFailed, message);
  }

  static ResponseErrorException invalid(String message) {
    return of(ResponseErrorCode.InvalidParams, message);
  }

  static ResponseErrorException unknown(String method) {
    return of(ResponseErrorCode.MethodNotFound, "there is no request " + method);
  }

  private static ResponseErrorException of(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
