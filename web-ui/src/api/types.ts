import type { components, paths } from '../../target/generated/api';

export type Schemas = components['schemas'];

export type Paths = paths;
export type Booking = Schemas['BookingView'];
export type BookingChange = Schemas['BookingChangeRequest'];
export type BookingRequest = Schemas['BookingRequest'];
export type CalendarFeed = Schemas['CalendarFeedView'];
export type Catalog = Schemas['CatalogView'];
export type CatalogCase = Schemas['CatalogCaseView'];
export type Check = Schemas['CheckView'];
export type CheckCause = Schemas['CheckCause'];
export type Defect = Schemas['DefectView'];
export type Erratum = Schemas['ErratumView'];
export type Field = Schemas['FieldView'];
export type LiveMessage = Schemas['LiveMessage'];
export type PastResult = Schemas['PastResultView'];
export type Priority = Schemas['Priority'];
export type Problem = Schemas['Problem'];
export type RefusedMessage = Schemas['RefusedMessageView'];
export type RepeatRequest = Schemas['RepeatRequest'];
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

/** A telegram of a run or of an uploaded file, which has no cases and may lack times and directions. */
export type ListedTelegram = (Telegram | Schemas['UploadedTelegramView']) &
  Partial<Pick<Telegram, 'case' | 'step'> & { place: number }>;
