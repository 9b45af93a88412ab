<?php
declare(strict_types=1);

namespace HungryForm;

defined( 'ABSPATH' ) || exit;

/** Forms, Entries: the list, or one entry. */
final class Entries_Screen {
	private const PAGE = 'hungryform-entries';

	public static function hook(): void {
		add_action(
			'admin_menu',
			static function (): void {
				$title = __( 'Entries', 'hungryform' );
				$screen = add_submenu_page( 'edit.php?post_type=' . Form_Type::NAME, $title, $title, CAPABILITY, self::PAGE, [self::class, 'show'] );
				add_action( "load-$screen", [Entry_Actions::class, 'run_bulk'] );
			}
		);
		add_filter( 'removable_query_args', static fn ( array $names ): array => [...$names, 'hungryform_done'] );
	}

	public static function address( array $query = [] ): string {
		return add_query_arg( urlencode_deep( ['post_type' => Form_Type::NAME, 'page' => self::PAGE] + $query ), admin_url( 'edit.php' ) );
	}

	/** What the list is narrowed to, as the address has it. */
	public static function query(): array {
		$query = array_intersect_key( wp_unslash( $_GET ), array_flip( ['form', 's', 'unmailed'] ) );
		return array_filter( $query, static fn ( mixed $value ): bool => is_string( $value ) && '' !== $value );
	}

	/** The same, as `Entries` takes it. */
	public static function filter(): array {
		$query = self::query();
		return ['form_id' => (int) ( $query['form'] ?? 0 ), 'search' => trim( $query['s'] ?? '' ), 'unmailed' => isset( $query['unmailed'] )];
	}

	public static function show(): void {
		echo '<div class="wrap">';
		if ( isset( $_GET['entry'] ) ) {
			Entry_View::show( Entries::get( absint( $_GET['entry'] ) ) );
		} else {
			self::show_list();
		}
		echo '</div>';
	}

	private static function show_list(): void {
		require_once ABSPATH . 'wp-admin/includes/class-wp-list-table.php';
		$table = new Entries_Table( self::filter() );
		$table->prepare_items();
		?>
		<h1 class="wp-heading-inline"><?php esc_html_e( 'Entries', 'hungryform' ); ?></h1>
		<a class="page-title-action" href="<?php echo esc_url( Entry_Actions::address( 'export', self::query() ) ); ?>"><?php esc_html_e( 'Export CSV', 'hungryform' ); ?></a>
		<hr class="wp-header-end">
		<?php
		Entry_Actions::show_outcome();
		Notices::show( Node_Check::is_set_up() ? 'info' : 'warning', Notices::about_checking() );
		$table->views();
		$question = __( 'Delete these entries and their files for good?', 'hungryform' );
		?>
		<form onsubmit="return this.elements.action?.value !== 'delete' || confirm(<?php echo esc_attr( wp_json_encode( $question ) ); ?>)">
			<?php
			foreach ( ['post_type' => Form_Type::NAME, 'page' => self::PAGE, 'unmailed' => self::query()['unmailed'] ?? ''] as $name => $value ) {
				printf( '<input type="hidden" name="%s" value="%s">', esc_attr( $name ), esc_attr( $value ) );
			}
			$table->search_box( __( 'Search Entries', 'hungryform' ), 'hungryform' );
			$table->display();
			?>
		</form>
		<?php
	}
}
