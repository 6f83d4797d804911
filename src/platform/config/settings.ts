import { createPrivateKey, type KeyObject } from 'node:crypto';
import { z } from 'zod';
import { OperatorError } from '../operator-error.js';

const whole = (min: number, max: number): z.ZodType<number, string> => {
  const message = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, message).transform(Number).pipe(z.number().min(min, message).max(max, message));
};

const url = (...schemes: string[]): z.ZodType<string, string> =>
  z
    .string()
    .refine(
      (value) => schemes.some((scheme) => URL.parse(value)?.protocol === `${scheme}:`),
      `must be a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
    );

const oneOf = <const Value extends string>(...values: Value[]): z.ZodType<Value, string> =>
  z.enum(values, `must be one of ${values.join(', ')}`);

const yesOrNo = oneOf('true', 'false').transform((value) => value === 'true');

const commaList = z.string().transform((value) => value.split(',').map((item) => item.trim()));

const rsaKey = (read: (pem: string) => KeyObject): z.ZodType<KeyObject, string> =>
  z.string().transform((pem, context) => {
    try {
      const key = read(pem.replaceAll('\\n', '\n'));
      if (key.asymmetricKeyType === 'rsa' && (key.asymmetricKeyDetails?.modulusLength ?? 0) >= 2048) return key;
    } catch {
      // Reported below, without echoing the key.
    }
    context.addIssue('must be an RSA key of at least 2048 bits in PEM form');
    return z.NEVER;
  });

const origin = z
  .string()
  .refine((value) => URL.parse(value)?.origin === value, 'must list origins such as https://app.example.org');

const proxies = z.union(
  [
    oneOf('true', 'false').transform((value) => Number(value === 'true')),
    whole(0, 10),
    commaList.pipe(z.array(z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]))),
  ],
  'must be the number of proxies in front, or their addresses',
);

const schema = z.object({
  NODE_ENV: z.string().default('development'),
  PORT: whole(0, 65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATA_DIR: z.string().optional(),
  DATABASE_URL: url('postgres', 'postgresql').optional(),
  DATABASE_POOL_SIZE: whole(4, 500).default(10),
  REDIS_URL: url('redis', 'rediss').optional(),
  PUBLIC_URL: url('https', 'http')
    .refine((value) => /^https?:\/\/[^/?#@]+\/*$/.test(value), 'must have no path')
    .transform((value) => value.replace(/\/+$/, ''))
    .optional(),
  JWT_PRIVATE_KEY: rsaKey(createPrivateKey).optional(),
  JWT_PREVIOUS_KEY: rsaKey(createPrivateKey).optional(),
  REGISTRATION: oneOf('open', 'invite').default('open'),
  CONSOLE: yesOrNo.default(true),
  OIDC_ISSUER: url('https', 'http').optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  SMTP_URL: url('smtp', 'smtps').optional(),
  MAIL_FROM: z.string().includes('@', 'must hold an email address').optional(),
  CORS_ORIGINS: commaList.pipe(z.array(origin)).default([]),
  TRUST_PROXY: proxies.default(0),
  RATE_LIMIT_PER_MINUTE: whole(1, 1_000_000_000_000).default(600),
  AUTH_RATE_LIMIT_PER_MINUTE: whole(1, 1_000_000_000_000).default(5),
  IDEMPOTENCY_KEY_REQUIRED: yesOrNo.default(false),
  METRICS_TOKEN: z.string().min(16, 'must be at least 16 characters long').optional(),
  SENTRY_DSN: url('https', 'http').optional(),
  LOG_LEVEL: oneOf('trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent').default('info'),
});

/** The environment, checked and typed. `.env.example` describes each setting. */
export type Settings = z.infer<typeof schema>;

export const SETTING_NAMES = Object.keys(schema.shape);

type Environment = Record<string, string | undefined>;

function productionFaults(env: Environment): string[] {
  const faults = ['JWT_PRIVATE_KEY', 'DATABASE_URL', 'PUBLIC_URL']
    .filter((name) => !env[name])
    .map((name) => `${name} is required in production`);
  if (isInTheClear(env.PUBLIC_URL)) faults.push('PUBLIC_URL must use https in production');
  return faults;
}

export const isLoopback = ({ hostname }: URL): boolean => ['localhost', '127.0.0.1', '[::1]'].includes(hostname);

function isInTheClear(address = ''): boolean {
  const parsed = URL.parse(address);
  return parsed?.protocol === 'http:' && !isLoopback(parsed);
}

function singleSignOnFaults({ OIDC_ISSUER, OIDC_CLIENT_ID }: Environment): string[] {
  if (Boolean(OIDC_ISSUER) !== Boolean(OIDC_CLIENT_ID)) return ['OIDC_ISSUER and OIDC_CLIENT_ID must be set together'];
  return isInTheClear(OIDC_ISSUER) ? ['OIDC_ISSUER must use https'] : [];
}

export function readSettings(environment: Environment): Settings {
  const env = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== ''));
  const parsed = schema.safeParse(env);
  const faults = [
    ...(parsed.error?.issues.map(({ path, message }) => `${String(path[0])} ${message}`) ?? []),
    ...singleSignOnFaults(env),
    ...(env.NODE_ENV === 'production' ? productionFaults(env) : []),
  ];
  if (!parsed.success || faults.length > 0) throw new OperatorError(`Cannot start: ${faults.join('; ')}.`);
  return parsed.data;
}
