/**
 * What vehicles and roadside units say to each other by radio, and the topics that they say it on. The component
 * names of each {@link v2x.core.message.Payload}, in snake case, are the public JSON fields.
 */
package v2x.core.message;
