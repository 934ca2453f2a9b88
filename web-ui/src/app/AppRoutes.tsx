import { Route, Routes } from 'react-router';
import { CalendarPage } from '../calendar/CalendarPage';
import { CampaignPage } from '../campaigns/CampaignPage';
import { CampaignsPage } from '../campaigns/CampaignsPage';
import { NewCampaignPage } from '../campaigns/NewCampaignPage';
import { CasePage } from '../catalog/CasePage';
import { CatalogPage } from '../catalog/CatalogPage';
import { CompareCatalogsPage } from '../compare/catalogs/CompareCatalogsPage';
import { CompareDevicePage } from '../compare/CompareDevicePage';
import { CompareRunsPage } from '../compare/CompareRunsPage';
import { DevicePage } from '../devices/DevicePage';
import { DevicesPage } from '../devices/DevicesPage';
import { EditDevicePage } from '../devices/EditDevicePage';
import { NewDevicePage } from '../devices/NewDevicePage';
import { EquipmentItemPage } from '../equipment/EquipmentItemPage';
import { EquipmentPage } from '../equipment/EquipmentPage';
import { ManageRoutes } from '../manage/ManageRoutes';
import { NewRunPage } from '../new-run/NewRunPage';
import { RunAgainPage } from '../new-run/RunAgainPage';
import { OverviewPage } from '../overview/OverviewPage';
import { WaitingPage } from '../prompts/WaitingPage';
import { QueuePage } from '../queue/QueuePage';
import { RefusedPage } from '../refused/RefusedPage';
import { ReportPage } from '../reports/ReportPage';
import { ReportsPage } from '../reports/ReportsPage';
import { SigningKeysPage } from '../reports/SigningKeysPage';
import { RigPage } from '../rigs/RigPage';
import { RigsPage } from '../rigs/RigsPage';
import { RunPage } from '../run/RunPage';
import { RunsPage } from '../runs/RunsPage';
import { SequencePage } from '../sequences/SequencePage';
import { SequencesPage } from '../sequences/SequencesPage';
import { InvitationPage } from '../session/InvitationPage';
import { PasswordPage } from '../session/PasswordPage';
import { ProviderReturnPage } from '../session/ProviderReturnPage';
import { RequireRole } from '../session/RequireRole';
import { RequireSession } from '../session/RequireSession';
import { SignInPage } from '../session/SignInPage';
import { StatisticsPage } from '../statistics/StatisticsPage';
import { NewSheetPage } from '../sheets/NewSheetPage';
import { SheetPage } from '../sheets/SheetPage';
import { TokensPage } from '../tokens/TokensPage';
import { TracePage } from '../traces/TracePage';
import { TracesPage } from '../traces/TracesPage';
import { NotFoundPage } from './NotFoundPage';
import { Shell } from './Shell';

export function AppRoutes() {
  return (
    <Routes>
      <Route path="sign-in" element={<SignInPage />} />
      <Route path="sign-in/provider" element={<ProviderReturnPage />} />
      <Route path="invitation" element={<InvitationPage />} />
      <Route element={<RequireSession />}>
        <Route element={<Shell />}>
          <Route index element={<OverviewPage />} />
          <Route path="runs" element={<RunsPage />} />
          <Route path="runs/:id" element={<RunPage />} />
          <Route element={<RequireRole may="staff" />}>
            <Route path="rigs" element={<RigsPage />} />
            <Route path="rigs/:id" element={<RigPage />} />
            <Route path="equipment" element={<EquipmentPage />} />
            <Route path="equipment/:id" element={<EquipmentItemPage />} />
            <Route path="sequences" element={<SequencesPage />} />
            <Route path="sequences/:id" element={<SequencePage />} />
            <Route path="traces" element={<TracesPage />} />
            <Route path="traces/:id" element={<TracePage />} />
          </Route>
          <Route element={<RequireRole may="manage" />}>
            <Route path="rigs/refused-messages" element={<RefusedPage />} />
          </Route>
          <Route path="devices" element={<DevicesPage />} />
          <Route path="devices/:id" element={<DevicePage />} />
          <Route path="campaigns" element={<CampaignsPage />} />
          <Route path="campaigns/:id" element={<CampaignPage />} />
          <Route path="reports" element={<ReportsPage />} />
          <Route path="reports/keys" element={<SigningKeysPage />} />
          <Route path="reports/:id" element={<ReportPage />} />
          <Route path="sheets/:id" element={<SheetPage />} />
          <Route path="catalog" element={<CatalogPage />} />
          <Route path="catalog/*" element={<CasePage />} />
          <Route path="statistics" element={<StatisticsPage />} />
          <Route path="compare/runs" element={<CompareRunsPage />} />
          <Route path="compare/devices/:id" element={<CompareDevicePage />} />
          <Route path="compare/catalogs" element={<CompareCatalogsPage />} />
          <Route path="tokens" element={<TokensPage />} />
          <Route path="password" element={<PasswordPage />} />
          <Route element={<RequireRole may="staff" />}>
            <Route path="calendar" element={<CalendarPage />} />
            <Route path="queue" element={<QueuePage />} />
            <Route path="manage/*" element={<ManageRoutes />} />
          </Route>
          <Route element={<RequireRole may="operate" />}>
            <Route path="runs/new" element={<NewRunPage />} />
            <Route path="runs/:id/again" element={<RunAgainPage />} />
            <Route path="devices/new" element={<NewDevicePage />} />
            <Route path="devices/:id/edit" element={<EditDevicePage />} />
            <Route path="campaigns/new" element={<NewCampaignPage />} />
            <Route path="sheets/new" element={<NewSheetPage />} />
            <Route path="waiting" element={<WaitingPage />} />
          </Route>
          <Route path="*" element={<NotFoundPage />} />
        </Route>
      </Route>
    </Routes>
  );
}
