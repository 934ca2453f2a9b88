import { NavLink, Navigate, Route, Routes } from 'react-router';
import { AgentsPage } from '../agents/AgentsPage';
import { NotFoundPage } from '../app/NotFoundPage';
import { AuditPage } from '../audit/AuditPage';
import { LabsPage } from '../labs/LabsPage';
import { PeoplePage } from '../people/PeoplePage';
import { RequireRole } from '../session/RequireRole';
import { useMay } from '../session/may';
import classes from './ManageRoutes.module.css';

/** The pages below /manage, each under the tabs that lead to the others. */
export function ManageRoutes() {
  const may = useMay();
  return (
    <>
      <nav className={classes.tabs} aria-label="Manage">
        {may.oversee && <NavLink to="/manage/people">People</NavLink>}
        <NavLink to="/manage/agents">Agents</NavLink>
        <NavLink to="/manage/labs">Labs</NavLink>
        {may.oversee && <NavLink to="/manage/audit">Audit log</NavLink>}
      </nav>
      <Routes>
        <Route index element={<Navigate to={may.oversee ? 'people' : 'agents'} replace />} />
        <Route path="agents" element={<AgentsPage />} />
        <Route path="labs" element={<LabsPage />} />
        <Route element={<RequireRole may="oversee" />}>
          <Route path="people" element={<PeoplePage />} />
          <Route path="audit" element={<AuditPage />} />
        </Route>
        <Route path="*" element={<NotFoundPage />} />
      </Routes>
    </>
  );
}
