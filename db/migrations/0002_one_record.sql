ALTER TABLE "revisions" ADD COLUMN "unscheduled" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "people" ADD COLUMN "former_emails" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "people" ADD COLUMN "kind" text DEFAULT 'resident' NOT NULL;--> statement-breakpoint
ALTER TABLE "people" ADD COLUMN "invented" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "people" ADD COLUMN "differences" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "people" ADD COLUMN "removed_at" timestamp with time zone;--> statement-breakpoint
-- What is plainly no address stays in the plans that gave it, and is not mailed or invited.
UPDATE "people" SET "email" = NULL WHERE "email" !~ '^[^\s@]+@[^\s@]+$';--> statement-breakpoint
-- A surgeon is someone with no level whose first plan was of rooms.
UPDATE "people" SET "kind" = 'surgeon'
FROM (
	SELECT DISTINCT ON (link.value) link.value::uuid AS person, "plans"."kind"
	FROM "revisions" JOIN "plans" ON "plans"."id" = "revisions"."plan_id", jsonb_each_text("revisions"."roster") AS link
	ORDER BY link.value, "revisions"."created_at"
) AS earliest
WHERE earliest.person = "people"."id" AND earliest."kind" = 'rooms' AND "people"."level" IS NULL;--> statement-breakpoint
UPDATE "people" SET "removed_at" = event."created_at"
FROM "users", "audit_events" AS event
WHERE "users"."email" = "people"."email"
	AND event."program_id" = "people"."program_id" AND event."action" = 'member.remove'
	AND event."says" = 'Removed ' || "users"."name" || ' from the program'
	AND NOT EXISTS (SELECT FROM "members" WHERE "user_id" = "users"."id" AND "program_id" = "people"."program_id");--> statement-breakpoint
-- Those who are only in a month's history are known by their email, or else by a name that one person has.
UPDATE "revisions" SET "unscheduled" = found.links
FROM (
	SELECT revision, jsonb_object_agg(id_in_plan, person) AS links
	FROM (
		SELECT "revisions"."id" AS revision, given ->> 'id' AS id_in_plan, min("people"."id"::text) AS person
		FROM "revisions" JOIN "plans" ON "plans"."id" = "revisions"."plan_id"
		CROSS JOIN json_array_elements("revisions"."problem" -> 'people') AS given
		JOIN "people" ON "people"."program_id" = "plans"."program_id" AND CASE
			WHEN given ->> 'email' IS NULL THEN "people"."name" = given ->> 'name'
			ELSE "people"."email" = lower(trim(given ->> 'email')) END
		WHERE given ->> 'scheduled' = 'false'
		GROUP BY 1, 2 HAVING count(*) = 1
	) AS known
	GROUP BY revision
) AS found
WHERE found.revision = "revisions"."id";--> statement-breakpoint
-- Where a plan and the roster disagree, the roster is shown and a chief is asked, unless the log shows that the
-- roster was changed from what the plan has.
UPDATE "people" SET "differences" = found.differences
FROM (
	SELECT person, jsonb_agg(jsonb_build_object('field', field, 'value', value, 'plan', plan) ORDER BY field, value) AS differences
	FROM (
		SELECT DISTINCT ON ("people"."id", said.field, said.value) "people"."id" AS person, said.field, said.value, "plans"."name" AS plan
		FROM "plans" JOIN "revisions" ON "revisions"."plan_id" = "plans"."id" AND "revisions"."number" = "plans"."revision"
		CROSS JOIN json_array_elements("revisions"."problem" -> 'people') AS given
		JOIN "people" ON "people"."id" = ("revisions"."roster" ->> (given ->> 'id'))::uuid
		CROSS JOIN LATERAL (VALUES
			('name', trim(given ->> 'name'), trim("people"."name")),
			('email', lower(trim(given ->> 'email')), "people"."email")
		) AS said (field, value, recorded)
		WHERE said.value <> '' AND said.value IS DISTINCT FROM said.recorded
			AND (said.field = 'name' OR said.value ~ '^[^\s@]+@[^\s@]+$')
			AND NOT EXISTS (
				SELECT FROM "audit_events" AS event
				WHERE event."program_id" = "plans"."program_id" AND event."action" = 'roster.edit'
					AND strpos(event."says", said.field || ' from ' || said.value || ' to ') > 0
			)
		ORDER BY "people"."id", said.field, said.value, "plans"."from" DESC
	) AS differing
	GROUP BY person
) AS found
WHERE found.person = "people"."id";--> statement-breakpoint
-- Published versions take the roster's names. So do their exceptions, which are known by their sentences.
DO $$
DECLARE stale record;
BEGIN
	FOR stale IN
		SELECT "publications"."id", (place - 1)::text AS place, member ->> 'name' AS was, "people"."name"
		FROM "publications" CROSS JOIN json_array_elements("schedule" -> 'people') WITH ORDINALITY AS listed (member, place)
		JOIN "people" ON "people"."id" = (member ->> 'id')::uuid
		WHERE "people"."name" <> member ->> 'name'
	LOOP
		UPDATE "publications" SET
			"schedule" = jsonb_set("schedule"::jsonb, ARRAY['people', stale.place, 'name'], to_jsonb(stale."name"))::json,
			"exceptions" = (
				SELECT coalesce(jsonb_agg(jsonb_set(allowed, '{says}', to_jsonb(regexp_replace(
					allowed ->> 'says',
					'(?<!\w)' || regexp_replace(stale.was, '([.^$*+?()[\]{}|\\])', '\\\1', 'g') || '(?!\w)',
					replace(stale."name", '\', '\\'), 'g'
				))) ORDER BY nth), '[]')
				FROM jsonb_array_elements("exceptions") WITH ORDINALITY AS listed (allowed, nth)
			)
		WHERE "id" = stale."id";
	END LOOP;
END $$;
