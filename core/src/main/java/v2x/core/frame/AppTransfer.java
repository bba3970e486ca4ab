package v2x.core.frame;

import v2x.core.message.AppMessage;

/** An application's message on its way between a node's endpoint and that node's radio, in either direction. */
public record AppTransfer(String node, AppMessage message) {}
