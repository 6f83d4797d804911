import { succeeded } from './client.js';
import { joinOrganisation, signUp, type TestUser } from './people.js';

/** An organisation, a project and a logframe with one result, with their paths and short ways to fill them. */
export class Workspace {
  private constructor(
    readonly admin: TestUser,
    readonly organisationId: string,
    readonly projectId: string,
    readonly logframeId: string,
    readonly resultId: string,
  ) {}

  static async create(admin?: TestUser, logframe: object = {}) {
    admin ??= await signUp('admin');
    const { id } = await admin.create('/organisations', { name: 'Test organisation' });
    await admin.create(`/organisations/${id}/dimensions`, { name: 'Sex', categories: ['Female', 'Male'] });
    return Workspace.inOrganisation(admin, id, {}, logframe);
  }

  private static async inOrganisation(admin: TestUser, organisationId: string, project: object, logframe: object) {
    const { id: projectId } = await admin.create(`/organisations/${organisationId}/projects`, {
      name: 'Project',
      ...project,
    });
    const { id: logframeId } = await admin.create(`/projects/${projectId}/logframes`, {
      name: 'Logframe',
      currency: 'EUR',
      ...logframe,
    });
    const { id: resultId } = await admin.create(`/logframes/${logframeId}/results`, {
      name: 'Impact',
      level: 'impact',
    });
    return new Workspace(admin, organisationId, projectId, logframeId, resultId);
  }

  get organisation() {
    return `/organisations/${this.organisationId}`;
  }

  get project() {
    return `/projects/${this.projectId}`;
  }

  get logframe() {
    return `/logframes/${this.logframeId}`;
  }

  /** Another project and logframe in the same organisation. */
  sibling(project: object = {}, logframe: object = {}) {
    return Workspace.inOrganisation(this.admin, this.organisationId, project, logframe);
  }

  /** A new person with this role in the project, or with `member` or `admin` in the organisation. */
  async addPerson(role: string) {
    const user = await joinOrganisation(
      this.admin,
      this.organisation,
      await signUp(role, this.admin.origin),
      role === 'admin' ? role : 'member',
    );
    if (!['member', 'admin'].includes(role))
      await this.admin.create(`${this.project}/members`, { userId: user.id, role });
    return user;
  }

  async addIndicator({ periods, entries = [], ...fields }: any = {}): Promise<string> {
    const { admin, logframe, resultId } = this;
    const { id } = await admin.create(`${logframe}/indicators`, {
      resultId,
      name: 'Indicator',
      measure: 'number',
      ...fields,
    });
    if (periods) await succeeded(admin.put(`${logframe}/indicators/${id}/periods`, { periods }));
    if (entries.length > 0)
      await admin.create(`${logframe}/entries/batch`, {
        entries: entries.map((entry: object) => ({ ...entry, indicatorId: id })),
      });
    return id;
  }

  progressOf(indicatorId: string, query = 'asOf=2030-01-01') {
    return this.admin.read(`${this.logframe}/indicators/${indicatorId}/progress?${query}`);
  }
}

export const year = (number: number, target?: number | null) => ({
  start: `${number}-01-01`,
  end: `${number}-12-31`,
  target,
});

export const quarters = (number: number, target?: number | null) =>
  ['01-01 03-31', '04-01 06-30', '07-01 09-30', '10-01 12-31'].map((days) => {
    const [start, end] = days.split(' ').map((day) => `${number}-${day}`);
    return { start: start!, end: end!, target };
  });
