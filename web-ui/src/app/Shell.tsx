import { Button } from '@mantine/core';
import { PlayIcon } from '@primer/octicons-react';
import { Link, NavLink, Outlet, useLocation } from 'react-router';
import { WaitingLink } from '../prompts/WaitingLink';
import { AccountMenu } from '../session/AccountMenu';
import { useMay } from '../session/may';
import { ColorSchemeToggle } from './ColorSchemeToggle';
import { CrashBoundary } from './CrashBoundary';
import logo from './logo.svg';
import classes from './Shell.module.css';

export function Shell() {
  const { pathname } = useLocation();
  const may = useMay();
  return (
    <div className={classes.shell}>
      <header className={classes.header}>
        <a className={classes.skip} href="#main">
          Skip to the content
        </a>
        <Link to="/" className={classes.brand}>
          <img src={logo} alt="" width={22} height={22} />
          Busproof
        </Link>
        <nav className={classes.navigation} aria-label="Main">
          <NavLink to="/" end>
            Overview
          </NavLink>
          <NavLink to="/runs">Runs</NavLink>
          <NavLink to="/statistics">Statistics</NavLink>
          {may.staff && <NavLink to="/queue">Queue</NavLink>}
          {may.staff && <NavLink to="/calendar">Calendar</NavLink>}
          {may.staff && <NavLink to="/rigs">Rigs</NavLink>}
          <NavLink to="/devices">Devices</NavLink>
          <NavLink to="/campaigns">Campaigns</NavLink>
          <NavLink to="/reports">Reports</NavLink>
          {may.staff && <NavLink to="/traces">Traces</NavLink>}
          <NavLink to="/catalog">Catalog</NavLink>
          {may.staff && <NavLink to="/sequences">Sequences</NavLink>}
          {may.staff && <NavLink to="/manage">Manage</NavLink>}
        </nav>
        {may.operate && (
          <Button component={Link} to="/runs/new" size="xs" leftSection={<PlayIcon />}>
            New run
          </Button>
        )}
        {may.operate && <WaitingLink />}
        <ColorSchemeToggle />
        <AccountMenu />
      </header>
      {/* The key gives each page a fresh scroll position, and ends the display of a crash. */}
      <main key={pathname} id="main" tabIndex={-1} className={classes.main}>
        <CrashBoundary>
          <Outlet />
        </CrashBoundary>
      </main>
    </div>
  );
}
