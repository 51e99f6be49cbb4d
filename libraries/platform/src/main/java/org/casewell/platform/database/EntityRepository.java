package org.casewell.platform.database;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;

/**
 * The base of every Panache repository. A call to one behaves as a call to {@link Sql} does:
 *
 * <ul>
 *   <li>It joins the caller's transaction, or runs in one of its own. An exception that leaves it
 *       rolls that transaction back.
 *   <li>What it changed is in the database when it returns, and before any SQL that it runs.
 *   <li>It reads rows afresh, so a read that follows a lock sees the work of the lock's last
 *       holder.
 *   <li>It fails at once while the database does not answer.
 * </ul>
 *
 * <p>An entity is managed only until that call returns. So change entities inside the repository,
 * and return records.
 *
 * @param <E> the entity
 * @param <K> its key
 */
@RepositoryCall
public abstract class EntityRepository<E, K> implements PanacheRepositoryBase<E, K> {

  /** The entities that meet conditions which name the entity's fields, as HQL does. */
  public PanacheQuery<E> matching(Where where, String order) {
    return find(where.hql() + " order by " + order, where.hqlArguments());
  }
}
