// Debian's WordPress on loopback, with a database and a mailbox of its own.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort, untilListening } from '../../support/ports.js';
import { scratchFolder } from '../../support/site.js';

const WORDPRESS = '/usr/share/wordpress';
/** No mbstring, DOM or zip, which a host need not have. */
const EXTENSIONS = ['mysqlnd', 'mysqli', 'ctype', 'fileinfo'];

async function startDatabase(folder) {
  const options = ['--no-defaults', `--datadir=${folder}/db`, `--user=${userInfo().username}`];
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  execFileSync('mariadb-install-db', [...options, '--auth-root-authentication-method=normal'], { stdio: 'pipe', env });
  const socket = `--socket=${folder}/db.sock`;
  const server = spawn('mariadbd', [...options, socket, '--skip-networking'], { stdio: 'ignore', env });
  const create = () => spawnSync('mariadb', ['--no-defaults', socket, '-uroot', '-e', 'CREATE DATABASE site']).status;
  for (let tries = 0; create() !== 0; tries++) {
    if (tries > 300) throw new Error('MariaDB did not start');
    await pause(100);
  }
  return server;
}

function writeSite(folder, origin) {
  const root = join(folder, 'site');
  execFileSync('cp', ['-rL', WORDPRESS, root]);
  const constants = {
    DB_NAME: 'site',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${folder}/db.sock`,
    DB_CHARSET: 'utf8mb4',
    WP_HOME: origin,
    WP_SITEURL: origin,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    FS_METHOD: 'direct',
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: join(folder, 'php.log'),
  };
  const configure = (more = {}) =>
    writeFileSync(join(folder, 'constants.json'), JSON.stringify({ ...constants, ...more }));
  configure();
  writeFileSync(constants.WP_DEBUG_LOG, '');
  cpSync('test/wordpress/support/wp-config.php', join(root, 'wp-config.php'));
  cpSync('test/wordpress/support/offline.php', join(root, 'wp-content/mu-plugins/offline.php'));
  mkdirSync(join(folder, 'mail'));
  return { root, configure };
}

export async function startWordPress() {
  const folder = scratchFolder();
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const mailbox = join(folder, 'mail');
  const { root, configure } = writeSite(folder, origin);
  const database = await startDatabase(folder);
  const settings = [
    ...EXTENSIONS.map((name) => `extension=${name}`),
    'display_errors=0',
    'memory_limit=256M',
    'upload_max_filesize=14M',
    'post_max_size=30M',
    `sendmail_path="sh ${join(import.meta.dirname, 'sendmail.sh')} ${mailbox}"`,
  ];
  const phpOptions = ['-n', ...settings.flatMap((setting) => ['-d', setting])];

  /** Runs the body of a function in WordPress, with `$given`, and gives what it returns. */
  function php(code, given = null, before = '') {
    const program = `<?php ${before} require '${root}/wp-load.php';
      echo json_encode((function ($given) { global $wpdb; ${code} })(json_decode(getenv('GIVEN'), true)));`;
    const env = { ...process.env, GIVEN: JSON.stringify(given) };
    return JSON.parse(execFileSync('php', phpOptions, { input: program, env, encoding: 'utf8' }));
  }

  php(
    `require ABSPATH . 'wp-admin/includes/upgrade.php';
    wp_install('Allotments', 'admin', 'owner@example.test', false, '', 'admin');
    foreach (['editor', 'author'] as $role) wp_insert_user(['user_login' => $role, 'user_pass' => $role, 'role' => $role]);
    update_option('show_avatars', 0);
    update_option('ping_sites', '');`,
    null,
    "define('WP_INSTALLING', true); function wp_new_blog_notification() {}",
  );
  const cache = ['zend_extension=opcache', 'opcache.enable_cli=1', 'opcache.revalidate_freq=0'].flatMap((each) => [
    '-d',
    each,
  ]);
  // In a group of its own, so that its workers stop with it.
  const server = spawn('php', [...phpOptions, ...cache, '-S', `127.0.0.1:${port}`, '-t', root], {
    stdio: 'ignore',
    detached: true,
    env: { ...process.env, PHP_CLI_SERVER_WORKERS: '3' },
  });
  await untilListening(origin, 'WordPress');
  let plugins = 0;

  return {
    origin,
    root,
    folder,
    php,
    /** Sets constants of wp-config.php, in place of the last ones. */
    configure,
    /** Runs PHP as another plugin would, until the test ends. */
    addPlugin(test, code) {
      const file = join(root, `wp-content/mu-plugins/added-${++plugins}.php`);
      writeFileSync(file, code.startsWith('<?php') ? code : `<?php ${code}`);
      test.after(() => rmSync(file, { force: true }));
      return () => rmSync(file);
    },
    /** Gives the mails since the last call, as they reached sendmail. */
    takeMail: () =>
      readdirSync(mailbox).map((name) => {
        const [head, ...body] = readFileSync(join(mailbox, name), 'utf8').replaceAll('\r\n', '\n').split('\n\n');
        rmSync(join(mailbox, name));
        return { head, body: body.join('\n\n') };
      }),
    /** Makes sendmail fail until the function that it gives is called. */
    breakMail() {
      rmSync(mailbox, { recursive: true });
      return () => mkdirSync(mailbox, { recursive: true });
    },
    /** The warnings and errors that PHP has logged about the plugin. */
    complaints: () =>
      readFileSync(join(folder, 'php.log'), 'utf8')
        .split('\n')
        .filter((line) => /hungryform/i.test(line.replaceAll(folder, ''))),
    async stop() {
      process.kill(-server.pid);
      database.kill();
      await once(database, 'exit');
    },
  };
}
