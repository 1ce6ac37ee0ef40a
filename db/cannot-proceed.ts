/** A reason not to start, back up or restore, in words for whoever runs the server. It is shown without a stack. */
export class CannotProceed extends Error {}
