import { randomUUID } from 'node:crypto';
import { Client } from './client.js';

export const PASSWORD = 'correct horse battery staple';

export const newEmail = (name = 'person') => `${name}-${randomUUID()}@example.org`;

export type TestUser = Client & { id: string; email: string; refreshToken: string };

export async function logIn(email: string, password = PASSWORD, origin?: string) {
  const { accessToken, refreshToken } = await new Client(undefined, origin).create('/auth/login', { email, password });
  return Object.assign(new Client(accessToken, origin), { email, refreshToken });
}

export async function signUp(name = 'person', origin?: string): Promise<TestUser> {
  const { id, email } = await new Client(undefined, origin).create('/auth/register', {
    email: newEmail(name),
    password: PASSWORD,
    name,
  });
  return Object.assign(await logIn(email, PASSWORD, origin), { id });
}

export async function joinOrganisation(admin: Client, organisation: string, user: TestUser, role = 'member') {
  const { token } = await admin.create(`${organisation}/invitations`, { email: user.email, role });
  await user.create('/invitations/accept', { token });
  return user;
}
