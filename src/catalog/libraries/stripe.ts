import type { CatalogEntry } from '../entry.js';
import { each, inPackage } from '../tables.js';
import { SECONDS } from '../tags.js';

const TIMES = {
  Subscription: `
    billing_cycle_anchor cancel_at canceled_at created current_period_end current_period_start ended_at start_date
    trial_end trial_start`,
  SubscriptionItem: 'created current_period_end current_period_start',
  Invoice: 'created due_date effective_at next_payment_attempt period_end period_start',
  Charge: 'created',
  Customer: 'created',
  PaymentIntent: 'canceled_at created',
  'Checkout.Session': 'created expires_at',
  'Checkout.SessionCreateParams': 'expires_at',
  SubscriptionCreateParams: 'backdate_start_date billing_cycle_anchor cancel_at trial_end',
  SubscriptionUpdateParams: 'cancel_at proration_date trial_end',
};

// Only the service gives these numbers a meaning.
export const entries: readonly CatalogEntry[] = Object.entries(TIMES).flatMap(([owner, list]) =>
  inPackage('stripe', { spec: 'the comments in its types' }, each(`Stripe.${owner}.`, list, SECONDS)),
);
