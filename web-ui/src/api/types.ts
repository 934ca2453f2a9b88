import type { components, paths } from '../../target/generated/api';

export type Schemas = components['schemas'];

export type Paths = paths;
export type Catalog = Schemas['CatalogView'];
export type CatalogCase = Schemas['CatalogCaseView'];
export type Check = Schemas['CheckView'];
export type Defect = Schemas['DefectView'];
export type Erratum = Schemas['ErratumView'];
export type Field = Schemas['FieldView'];
export type LiveMessage = Schemas['LiveMessage'];
export type Problem = Schemas['Problem'];
export type Result = Schemas['ResultView'];
export type Rig = Schemas['RigView'];
export type RigState = Schemas['RigState'];
export type Run = Schemas['RunView'];
export type RunCase = Schemas['RunCaseView'];
export type RunRequest = Schemas['RunRequest'];
export type RunState = Schemas['RunState'];
export type RunSummary = Schemas['RunSummary'];
export type Setting = Schemas['SettingView'];
export type SignInRequest = Schemas['SignInRequest'];
export type Step = Schemas['StepView'];
export type Telegram = Schemas['TelegramView'];
export type TelegramDetail = Schemas['TelegramDetail'];
export type Token = Schemas['TokenView'];
export type Verdict = Schemas['Verdict'];
export type VerdictCounts = Schemas['VerdictCounts'];
