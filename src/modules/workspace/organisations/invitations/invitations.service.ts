import { EntityManager, type FilterQuery, LockMode } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { collapseSpaces } from '../../../../domain/text.js';
import { Config } from '../../../../platform/config/config.js';
import { ConsoleLinks } from '../../../../platform/console/console-links.js';
import { notExpired } from '../../../../platform/database/expiry.js';
import { Rows } from '../../../../platform/database/rows.js';
import { DAY, fromNow } from '../../../../platform/durations.js';
import { Events, On } from '../../../../platform/events/events.js';
import type { Page } from '../../../../platform/http/paging.js';
import { Problem } from '../../../../platform/http/problem.js';
import { Mailer } from '../../../../platform/mail/mailer.js';
import { hashToken, newToken } from '../../../../platform/secrets/tokens.js';
import type { OrganisationScope, Person } from '../../../identity/access/scope.js';
import { auditAs } from '../../../identity/audit/audit-rules.js';
import { AccountEnding, InvitationPresented } from '../../../identity/auth/auth.events.js';
import { User } from '../../../identity/auth/users/user.entity.js';
import { Member } from '../members/member.entity.js';
import { MembersService } from '../members/members.service.js';
import { Organisation } from '../organisation.entity.js';
import { AccessWidening, AdminRoleEnding } from '../organisation.events.js';
import type {
  AcceptedInvitationDto,
  CreateInvitationDto,
  InvitationPreviewDto,
  InvitationsQuery,
  NewInvitationDto,
  UpdateInvitationDto,
} from './invitation.dto.js';
import { Invitation } from './invitation.entity.js';

const LIFETIME = 7 * DAY;

@Injectable()
export class InvitationsService {
  constructor(
    private readonly em: EntityManager,
    private readonly config: Config,
    private readonly rows: Rows,
    private readonly members: MembersService,
    private readonly mailer: Mailer,
    private readonly events: Events,
    private readonly links: ConsoleLinks,
  ) {}

  list({ organisationId }: OrganisationScope, query: InvitationsQuery): Promise<Page<Invitation>> {
    return this.rows.page(Invitation, { organisationId, ...notExpired() }, query, ['email']);
  }

  get({ organisationId }: OrganisationScope, id: string): Promise<Invitation> {
    return this.rows.get(Invitation, { organisationId, id, ...notExpired() });
  }

  /** Inviting an address again replaces its invitation, which is how one is sent anew. */
  async create(scope: OrganisationScope, { linkToConsole, ...body }: CreateInvitationDto): Promise<NewInvitationDto> {
    const { organisationId, caller } = scope;
    await this.members.holdAdminRole(scope);
    const invitee = await this.em.findOne(User, { email: body.email });
    if (invitee && (await this.em.count(Member, { organisationId, userId: invitee.id }))) {
      throw new Problem('already_exists', 'They are already a member. To change their role, PATCH the member.');
    }
    await this.revoke({ organisationId, email: body.email });

    const { token, tokenHash } = newToken();
    const invitation = await this.rows.save(
      this.em.create(Invitation, {
        ...body,
        organisationId,
        tokenHash,
        createdBy: caller.id,
        expiresAt: fromNow(LIFETIME),
      }),
    );
    const organisation = collapseSpaces((await this.rows.get(Organisation, { id: organisationId })).name);
    const inviter = collapseSpaces((await this.rows.get(User, { id: caller.id })).name);
    await this.mailer.send({
      to: invitation.email,
      subject: `Join ${organisation} on Plumbline`,
      paragraphs: [
        `"${inviter}" invites you to join "${organisation}" on Plumbline. Open this link to accept. It works once, within seven days.`,
        this.links.toEither(`/accept-invitation?token=${token}`, { linkToConsole }),
        'If you did not expect this, you can ignore it.',
      ],
    });
    return { ...invitation, token };
  }

  async update(scope: OrganisationScope, id: string, body: UpdateInvitationDto): Promise<Invitation> {
    await this.members.holdAdminRole(scope);
    return this.rows.save(await this.rows.getForChange(Invitation, { organisationId: scope.organisationId, id }), body);
  }

  async remove({ organisationId }: OrganisationScope, id: string): Promise<void> {
    await this.em.remove(await this.rows.getForChange(Invitation, { organisationId, id })).flush();
  }

  async findOpen(token: string, lockMode?: LockMode.PESSIMISTIC_WRITE): Promise<Invitation> {
    const invitation = await this.em.findOne(
      Invitation,
      { tokenHash: hashToken(token), ...notExpired() },
      { lockMode },
    );
    if (!invitation)
      throw new Problem('not_found', 'This invitation has been used, has expired or was revoked. Ask for a new one.');
    return invitation;
  }

  async preview(token: string): Promise<InvitationPreviewDto> {
    const { email, role, organisationId } = await this.findOpen(token);
    const { name } = await this.rows.get(Organisation, { id: organisationId });
    const user = await this.em.findOne(User, { email });
    const account = user ? (user.passwordHash ? 'password' : 'sso') : 'none';
    const offersSso = this.config.settings.OIDC_ISSUER !== undefined && account !== 'password';
    return { email, role, organisation: name, account, offersSso };
  }

  async acceptAs({ id }: Person, token: string): Promise<AcceptedInvitationDto> {
    return this.accept(new InvitationPresented(await this.rows.get(User, { id }), token));
  }

  @On(InvitationPresented)
  async accept({ user, token }: InvitationPresented): Promise<AcceptedInvitationDto> {
    const invitation = await this.findOpen(token, LockMode.PESSIMISTIC_WRITE);
    if (invitation.email !== user.email)
      throw new Problem('forbidden', 'This invitation is for another email address.');
    const { organisationId, role } = invitation;
    await this.events.emit(new AccessWidening(organisationId));
    this.em.remove(auditAs(invitation, { action: 'accept' }));
    return (
      (await this.em.findOne(Member, { organisationId, userId: user.id })) ??
      this.em.create(Member, { organisationId, userId: user.id, role })
    );
  }

  /** Or an admin could invite a second address of their own, and come back through it. */
  @On(AdminRoleEnding)
  revokeTheirs({ organisationId, userId }: AdminRoleEnding): Promise<void> {
    return this.revoke({ organisationId, createdBy: userId });
  }

  @On(AccountEnding)
  async forgetAddress({ user: { email }, how }: AccountEnding): Promise<void> {
    if (how === 'closed' && email) await this.revoke({ email });
  }

  private async revoke(where: FilterQuery<Invitation>): Promise<void> {
    await this.em.remove(await this.em.find(Invitation, where)).flush();
  }
}
