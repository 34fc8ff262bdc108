import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver';

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: 'the server is not initialized' },
  running: { code: ErrorCodes.InvalidRequest, message: 'the server is initialized already' },
  'shut down': { code: ErrorCodes.InvalidRequest, message: 'the server has been shut down' },
};

/**
 * Before `initialize` and after `shutdown`, the protocol wants requests refused, and all
 * notifications but `exit` dropped.
 */
export function lifecycle(writer: MessageWriter): MessageStrategy {
  let state: keyof typeof REFUSALS = 'new';
  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && state !== 'running' && message.method !== 'exit') {
        return;
      }
      if (Message.isRequest(message)) {
        const { id, method } = message;
        if (state !== (method === 'initialize' ? 'new' : 'running')) {
          const response: ResponseMessage = { jsonrpc: '2.0', id, error: REFUSALS[state] };
          return writer.write(response);
        }
        state = method === 'shutdown' ? 'shut down' : 'running';
      }
      return next(message);
    },
  };
}
