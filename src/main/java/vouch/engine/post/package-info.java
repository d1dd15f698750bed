/** Internal and proved: gives each constraint of a network its propagators. See {@code spec/propagators.md}. */
package vouch.engine.post;
