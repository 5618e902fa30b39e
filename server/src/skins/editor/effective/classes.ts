import { defineQuery } from '../../../workspace/query';
import { DEFAULT_REQUEST } from '../../agents/request';
import { skinDocument } from '../../merging/document';
import { matchingBlocks } from '../../merging/matching';
import { type ClassMap, compressedClasses } from '../../output/class-map';
import { namespacesOf } from '../../output/selector-words';

/** Undefined while a part of the skin is missing: classes are numbered through the whole skin, so every name would be wrong. */
export const compressionOf = defineQuery(
  (workspace, application: string, id: string): { namespaces: string[]; classes: ClassMap } | undefined => {
    const { blocks, isComplete } = skinDocument(workspace, application, id);
    if (!isComplete) return undefined;
    const namespaces = namespacesOf(matchingBlocks(blocks, DEFAULT_REQUEST));
    return { namespaces, classes: compressedClasses(blocks, namespaces) };
  },
);
