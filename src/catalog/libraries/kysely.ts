import type { CatalogEntry } from '../entry.js';
import { quietResults } from './members.js';

export const entries: readonly CatalogEntry[] = quietResults(
  'kysely',
  {
    SelectQueryBuilder: `
      where whereRef having havingRef select distinctOn modifyFront modifyEnd distinct forUpdate forShare forKeyShare
      forNoKeyUpdate skipLocked noWait selectAll innerJoin leftJoin rightJoin fullJoin crossJoin innerJoinLateral
      leftJoinLateral crossJoinLateral crossApply outerApply groupBy orderBy limit offset fetch top union unionAll
      intersect intersectAll except exceptAll as clearSelect clearWhere clearLimit clearOffset clearOrderBy
      clearGroupBy withPlugin $if $castTo $narrowType $assertType`,
    InsertQueryBuilder: `
      values columns expression defaultValues modifyEnd ignore orIgnore orAbort orFail orReplace orRollback top
      onConflict onDuplicateKeyUpdate returning returningAll output outputAll clearReturning withPlugin $if $castTo
      $narrowType $assertType`,
    UpdateQueryBuilder: `
      where whereRef clearWhere top from innerJoin leftJoin rightJoin fullJoin orderBy clearOrderBy limit set
      returning returningAll output outputAll modifyEnd clearReturning withPlugin $if $castTo $narrowType $assertType`,
    DeleteQueryBuilder: `
      where whereRef clearWhere top using innerJoin leftJoin rightJoin fullJoin returning returningAll output
      outputAll clearReturning clearLimit orderBy clearOrderBy limit modifyEnd withPlugin $if $castTo $narrowType
      $assertType`,
    QueryCreator: `
      selectFrom selectNoFrom insertInto replaceInto deleteFrom updateTable mergeInto with withRecursive withPlugin
      withoutPlugins withSchema`,
    Kysely: 'transaction startTransaction connection withPlugin withoutPlugins withSchema withTables',
    ExpressionBuilder: 'and or not exists between selectFrom',
    TransactionBuilder: 'setAccessMode setIsolationLevel',
    JoinBuilder: 'on onRef onTrue',
    OnConflictBuilder: 'column columns constraint expression where whereRef clearWhere doNothing doUpdateSet',
    OnConflictUpdateBuilder: 'where whereRef clearWhere',
    MergeQueryBuilder: 'modifyEnd top using returning returningAll output outputAll',
    WheneableMergeQueryBuilder: `
      modifyEnd top whenMatched whenMatchedAnd whenMatchedAndRef whenNotMatched whenNotMatchedAnd whenNotMatchedAndRef
      whenNotMatchedBySource whenNotMatchedBySourceAnd whenNotMatchedBySourceAndRef returning returningAll output
      outputAll`,
    MatchedThenableMergeQueryBuilder: 'thenDelete thenDoNothing thenUpdate thenUpdateSet',
    NotMatchedThenableMergeQueryBuilder: 'thenDoNothing thenInsertValues',
    AggregateFunctionBuilder: 'as distinct orderBy clearOrderBy withinGroupOrderBy filterWhere filterWhereRef over',
    SchemaModule: `
      createTable dropTable createIndex dropIndex createSchema dropSchema alterTable createView
      refreshMaterializedView dropView createType dropType withPlugin withoutPlugins withSchema`,
    CreateTableBuilder: `
      temporary onCommit ifNotExists addColumn addPrimaryKeyConstraint addUniqueConstraint addCheckConstraint
      addForeignKeyConstraint modifyFront modifyEnd as`,
    AlterTableBuilder: `
      renameTo setSchema alterColumn dropColumn renameColumn addColumn modifyColumn addUniqueConstraint
      addCheckConstraint addForeignKeyConstraint addPrimaryKeyConstraint dropConstraint renameConstraint addIndex
      dropIndex`,
    AlterTableColumnAlteringBuilder: 'alterColumn dropColumn renameColumn addColumn modifyColumn',
    AlterTableAddForeignKeyConstraintBuilder: 'onDelete onUpdate',
    AlterTableDropConstraintBuilder: 'ifExists cascade restrict',
    ColumnDefinitionBuilder: `
      autoIncrement identity primaryKey references onDelete onUpdate unique notNull unsigned defaultTo check
      generatedAlwaysAs generatedAlwaysAsIdentity generatedByDefaultAsIdentity stored modifyFront nullsNotDistinct
      ifNotExists modifyEnd`,
    CreateIndexBuilder: 'ifNotExists unique nullsNotDistinct on column columns expression using where',
    CreateViewBuilder: 'temporary materialized ifNotExists orReplace columns as',
    CreateTypeBuilder: 'asEnum',
    CreateSchemaBuilder: 'ifNotExists',
    DropTableBuilder: 'ifExists cascade',
    DropIndexBuilder: 'on ifExists cascade',
    DropViewBuilder: 'materialized ifExists cascade',
    DropTypeBuilder: 'ifExists',
    DropSchemaBuilder: 'ifExists cascade',
    ExpressionWrapper: 'and or',
    '': 'sql',
  },
  'it returns a new builder, and neither changes nor runs this one',
);
